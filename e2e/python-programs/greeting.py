# Typed: ada lovelace | 11
name = input("What is your name? ").strip().title()
age = int(input("How old are you? "))
print("Hello,", name + "!")
print(f"In ten years you will be {age + 10}.")
print("Initials:", ".".join(part[0] for part in name.split()), end=".\n")
