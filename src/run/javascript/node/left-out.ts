// Takes the place of the parts of memfs that Node's `fs` does not have.
export {};
