import type { Catalogue } from '../../messages.ts';

export default {
  fileSize: '{file} is too large. Choose a file of {max} or less',
  fileType: '{file} is the wrong kind of file. Choose one of these: {types}',
  files: { one: 'Choose at least {min} file', other: 'Choose at least {min} files' },
  'files.exact': { one: 'Choose exactly {min} file', other: 'Choose exactly {min} files' },
  'files.max': { one: 'Choose at most {max} file', other: 'Choose at most {max} files' },
  'files.range': 'Choose {min} to {max} files',
} satisfies Catalogue;
