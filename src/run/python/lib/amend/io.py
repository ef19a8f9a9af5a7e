# Brython's StringIO miscounts emoji, and its BytesIO reads past a limit.
import _files
from _files import open
from _streams import BytesIO, StringIO, TextIOWrapper, UnsupportedOperation

for _kind in (StringIO, TextIOWrapper):
    TextIOBase.register(_kind)
for _kind in (BytesIO, _files.BufferedReader):
    BufferedIOBase.register(_kind)
