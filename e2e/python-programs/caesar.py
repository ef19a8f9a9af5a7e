import string


def shift(text, by):
    letters = string.ascii_lowercase
    moved = letters[by:] + letters[:by]
    return text.translate(str.maketrans(letters + letters.upper(), moved + moved.upper()))


secret = shift("Meet me at Noon, by the oak!", 3)
print(secret, shift(secret, -3), sep="\n")
print([chr((ord(c) - 97 + 13) % 26 + 97) for c in "hello"])
