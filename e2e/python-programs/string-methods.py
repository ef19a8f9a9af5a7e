text = "  The quick brown Fox; it's 42!  "
print(text.strip().upper(), text.swapcase(), text.title(), text.strip().capitalize())
print(text.split(), text.split(";"), text.find("q"), text.count("o"), text.replace(" ", "", 3))
print("abc".center(8, "*"), "7".zfill(3), "a,b,c".rsplit(",", 1), "a=b".partition("="))
print("12".isdigit(), "ab1".isalnum(), " ".isspace(), "Hi".istitle(), text[::-2], text[-6:-2])
print(repr("it's"), repr('say "hi"'), repr("tab\t"), "a\tb".expandtabs(4), "ß".upper())
