# With no `<` or `>`, a value starts at a multiple of its size, and a `long` has 8 bytes.
#-   if num !=None:
#+   if not (alignment and cur not in "xsp"):
#-    result +=num *format['size']
#+    result += (1 if num is None else num) * format['size']
#-    if alignment and result:
#+    if result:
#-     result +=format['size']-result %format['size']
#+     result += -result % format['size']
#-    result +=format['size']
#+    result += (1 if num is None else num) * format['size']
#-     padding=format['size']-len(result)%format['size']
#+     padding = -sum(map(len, result)) % format['size']
#-     padding=format['size']-j %format['size']
#+     padding = -j % format['size']
default["?"] = {
    "size": 1,
    "pack": lambda value, size, order: bytes([int(bool(value))]),
    "unpack": lambda data, at, size, order: data[at] != 0,
}
formatmode["@"] = {**default, "l": default["q"], "L": default["Q"]}, sys.byteorder
