// Lets the editor's scripts compile a form, without each carrying the compiler.
import { compileForm } from './compile/index.ts';

window.fieldkeeperCompileForm = compileForm;
