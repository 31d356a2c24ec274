# Completion for bash and zsh. Source this file from your shell's start-up file, with taut on the PATH.
eval "$(taut completion)"
