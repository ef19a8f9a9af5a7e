# Typed: p | z | y | t | h | o | n
word = "python"
guessed = set()
lives = 3
while lives and not set(word) <= guessed:
    print(" ".join(c if c in guessed else "_" for c in word), "❤️" * lives)
    letter = input("Letter: ").lower()
    guessed.add(letter)
    if letter not in word:
        lives -= 1
else:
    print("You win! 🎉" if lives else "You lose")
print(sorted(guessed))
