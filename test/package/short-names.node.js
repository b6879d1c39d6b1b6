// The build renames inner members. One that the platform or a library also has would break the built files alone.
import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { FORM_MEMBERS, KEEPER_MEMBERS, SHORT } from '../../scripts/build/shorten-members.js';

const SRC = path.resolve(import.meta.dirname, '../../src');
const isOurs = ({ fileName }) => path.resolve(fileName).startsWith(SRC);

it('shortens no name where it belongs to the platform or a library, and to none that is in use', () => {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(SRC, '../scripts/build/tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options);
  const checker = program.getTypeChecker();
  const holderOf = ({ parent }) => {
    if (ts.isPropertyAccessExpression(parent)) return checker.getTypeAtLocation(parent.expression);
    if (ts.isBindingElement(parent)) return checker.getTypeAtLocation(parent.parent);
    if (ts.isObjectLiteralExpression(parent.parent)) return checker.getContextualType(parent.parent);
  };

  const foreign = [];
  const taken = [];
  let seen = 0;
  for (const file of program.getSourceFiles().filter(isOurs)) {
    const names = file.fileName.includes('/src/keeper/') ? KEEPER_MEMBERS : FORM_MEMBERS;
    const visit = (node) => {
      const isKey = ts.isIdentifier(node) && (node.parent.propertyName ?? node.parent.name) === node;
      const isMember = [ts.isPropertyAccessExpression, ts.isClassElement, ts.isObjectLiteralElement].some(
        (is) => isKey && is(node.parent),
      );
      if (isMember && SHORT.includes(node.text)) taken.push(`${file.fileName}: ${node.text}`);
      if (isKey && names.includes(node.text)) {
        const declarations = holderOf(node)?.getNonNullableType().getProperty(node.text)?.declarations ?? [];
        seen += declarations.length;
        if (!declarations.every((each) => isOurs(each.getSourceFile()))) foreign.push(`${file.fileName}: ${node.text}`);
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  assert.ok(seen > 500);
  assert.deepEqual({ foreign, taken }, { foreign: [], taken: [] });
});
