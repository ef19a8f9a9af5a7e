// What the ports get for `require('process')`: the object that process.ts has put there.
module.exports = globalThis.process;
