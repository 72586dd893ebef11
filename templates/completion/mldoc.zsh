#compdef mldoc
_mldoc() {
  local -a offers=(${(f)"$(SHELL=zsh mldoc --get-yargs-completions "${(@)words[1,CURRENT]}")"})
  if (( $#offers )); then _describe mldoc offers; else _default; fi
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _mldoc; else compdef _mldoc mldoc; fi
