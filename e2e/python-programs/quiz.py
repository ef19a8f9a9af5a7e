# Typed: Paris | 7 | y | paris | 8 | n
class Question:
    def __init__(self, text, answer):
        self.text = text
        self.answer = answer

    def ask(self):
        return input(self.text + " ").casefold() == self.answer


def main():
    questions = [Question("Capital of France?", "paris"), Question("2 cubed?", "8")]
    score = sum(question.ask() for question in questions)
    print(f"{score}/{len(questions)} = {score / len(questions):.0%}")
    if input("Again? ").startswith("y"):
        main()
    else:
        exit()
    print("never printed")


if __name__ == "__main__":
    main()
