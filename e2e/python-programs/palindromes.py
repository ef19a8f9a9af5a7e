def is_palindrome(phrase):
    """Ignores case and punctuation."""
    letters = [c.lower() for c in phrase if c.isalpha()]
    return letters == letters[::-1]


for phrase in ("Racecar", "A man, a plan, a canal: Panama", "Été", "python"):
    print("{0:<32}{1}".format(phrase, is_palindrome(phrase)))
print(is_palindrome.__name__, is_palindrome.__doc__)
