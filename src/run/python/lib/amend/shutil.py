# The library's own works through file descriptors, which the step's files do not have.
def rmtree(path, ignore_errors=False, onerror=None, *, onexc=None):
    if ignore_errors and not os.path.isdir(path):
        return
    for entry in os.scandir(path):
        if entry.is_dir():
            rmtree(entry.path)
        else:
            os.remove(entry.path)
    os.rmdir(path)
