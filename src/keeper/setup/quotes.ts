/** An attribute's value, without the curly quotes that an editor put in the place of straight ones. */
export const unquoted = (value: string): string => value.replace(/^[“”„‘’″′]([^]*)[“”‘’″′]$/, '$1');
