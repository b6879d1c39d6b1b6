import { build } from 'esbuild';

// React ships as CommonJS only.
const contents = `
  export { createElement, useActionState, useState } from 'react';
  export { createRoot, hydrateRoot } from 'react-dom/client';
  export { renderToString } from 'react-dom/server.browser';`;

export default {
  async '/react.js'(context) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      format: 'esm',
      write: false,
    });
    context.type = 'js';
    context.body = outputFiles[0].text;
  },
};
