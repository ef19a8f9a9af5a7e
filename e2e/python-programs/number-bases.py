for n in (5, 42, 255, -10):
    print(bin(n), oct(n), hex(n), format(n, "08b"), f"{n:#06x}", n.bit_length())
print(int("1011", 2), int("ff", 16), 12 & 10, 12 | 3, 12 ^ 5, ~5, 1 << 40, 1024 >> 3)
print("hi é".encode(), list(b"AB"), bytes([72, 105]).decode())
