// Takes the place of a module that a library asks for and does not need here.
export {};
