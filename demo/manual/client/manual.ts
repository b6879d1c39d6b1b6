// What script adds to a page of the manual. The page can be read without it.
import './code-buttons.ts';
import './navigation.ts';
import './search-dialog.ts';
