# Runs the shell $1 on a terminal and types each further argument into it as a line.
# Prints what the terminal showed for each, with a record separator after it.
zmodload zsh/zpty

# Reads into screen until some text is shown. Nushell asks where the cursor is, and waits for the answer.
read_until() {
  local part
  screen=
  while [[ $screen != *$1* ]]; do
    zpty -r shell part "*($1|"$'\e'"\\[6n)*" || exit 1
    [[ $part != *$'\e[6n' ]] || zpty -wn shell $'\e[1;1R'
    screen+=$part
  done
}

zpty shell "stty rows 100 cols 200; exec $1"
shift
for line; do
  zpty -wn shell "$line"$'\r'
  read_until @@done
  print -rn -- "$screen"$'\x1e'
  # Keys that arrive before the next prompt would miss the line editor.
  read_until @@ready
done
zpty -d shell
