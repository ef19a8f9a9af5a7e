# A checksum is of bytes, and has no sign.
#-   crc=crc_32_tab[(crc ^int(ord(c)))&0xff]^(crc >>8)
#+   crc = crc_32_tab[(crc ^ c) & 0xff] ^ (crc >> 8)
#-   result=((result+2 **31)%2 **32)-2 **31
#+   pass
