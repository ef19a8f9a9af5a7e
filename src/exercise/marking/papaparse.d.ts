// The one function that is used. The package's published types would bring Node's into the worker.
declare module 'papaparse' {
  const Papa: {
    unparse(
      rows: (string | number)[][],
      options: { delimiter: string; escapeFormulae: RegExp },
    ): string;
  };
  export default Papa;
}
