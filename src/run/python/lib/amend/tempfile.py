tempdir = "/tmp"
