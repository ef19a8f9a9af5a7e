from _files import open
