# Runs the shell $1 on a terminal and types each further argument into it as a line.
# Prints what the terminal showed for each, with a record separator after it.
zmodload zsh/zpty
zpty shell "stty rows 100 cols 200; exec $1"
shift
for line; do
  zpty -wn shell "$line"$'\r'
  zpty -r shell screen '*@@done*' || exit 1
  # Keys that arrive before the next prompt would miss the line editor.
  zpty -r shell prompt '*@@ready*' || exit 1
  print -rn -- "$screen"$'\x1e'
done
zpty -d shell
