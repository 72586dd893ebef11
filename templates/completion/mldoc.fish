function __mldoc_offers
    set -l current (commandline -ct)
    env SHELL=fish mldoc --get-yargs-completions (commandline -opc) "$current"
end
complete -c mldoc -a '(__mldoc_offers)'
