_mldoc() {
  local IFS=$'\n'
  COMPREPLY=($(SHELL=bash mldoc --get-yargs-completions "${COMP_WORDS[@]:0:COMP_CWORD+1}"))
}
complete -o bashdefault -o default -F _mldoc mldoc
