// Every language at once, for code that cannot wait for a download.
import './languages/ar.ts';
import './languages/de.ts';
import './languages/es.ts';
import './languages/fr.ts';
import './languages/it.ts';
import './languages/ja.ts';
import './languages/nl.ts';
import './languages/pl.ts';
import './languages/pt.ts';
import './languages/zh.ts';
