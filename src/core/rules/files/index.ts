import { supplyMessages, supplyRules } from '../../registry.ts';
import english from './english.ts';
import { fileSize } from './file-size.ts';
import { fileType } from './file-type.ts';
import { files } from './files.ts';

supplyRules({ fileSize, fileType, files });
supplyMessages('en', english);
