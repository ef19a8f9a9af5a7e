tempdir = "/tmp"


# The library's own work through file descriptors, which the step's files do not have.
def NamedTemporaryFile(
    mode="w+b", buffering=-1, encoding=None, newline=None, suffix=None, prefix=None, dir=None,
    delete=True, *, errors=None, delete_on_close=True,
):
    name = mktemp(suffix or "", template if prefix is None else prefix, dir)
    _io.open(name, "w").close()
    file = _io.open(name, mode, buffering, encoding, errors, newline)
    close = file.close

    def close_and_delete():
        close()
        if _os.path.exists(name):
            _os.remove(name)

    if delete and delete_on_close:
        file.close = close_and_delete
    return file


TemporaryFile = NamedTemporaryFile
