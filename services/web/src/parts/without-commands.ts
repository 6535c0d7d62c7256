const NAMES_COMMAND = /`(sheaf|import) |\s--[a-z]/;

const isForTerminal = (sentence: string): boolean => NAMES_COMMAND.test(sentence.replace(/"[^"]*"/g, ""));

/**
 * Leaves out a message's advice for the terminal, which stands in sentences of its own. A finding's message is stored with its
 * model, so this cannot be done at its source. A line's first sentence says what is wrong, and always stays.
 */
export function withoutCommands(message: string): string {
  return message
    .split("\n")
    .map((line) =>
      line
        .split(/(?<=[.?]) (?=[A-Z`])/)
        .filter((sentence, index) => index === 0 || !isForTerminal(sentence))
        .join(" "),
    )
    .join("\n");
}
