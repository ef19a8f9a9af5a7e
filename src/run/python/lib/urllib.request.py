"""A program gets as far as its first download, and then says why it stops."""
import _host


class Request:
    def __init__(self, url, *arguments, **options):
        self.full_url = url


def urlopen(*arguments, **options):
    _host.cannot_run("internet")


urlretrieve = urlopen
