import hashlib
import re

for password in ("cat", "Correct-Horse-9", "alllowercase1"):
    checks = [len(password) >= 8, re.search(r"\d", password), re.search("[A-Z]", password)]
    print(password, sum(map(bool, checks)), hashlib.sha256(password.encode()).hexdigest()[:12])
found = re.match(r"(?P<user>[\w.]+)@(\w+)\.org$", "ann.b@school.org")
print(found.group("user"), found.groups(), found.span(), re.sub(r"\d", "#", "pin 1234"))
print(re.split(r"[,;]\s*", "a, b;c"))
