# Runs one step of the Makefile, handing its command all the stale files at once.
# The Makefile carries this script, so that it needs nothing of ML-Doc but the commands.
#
# Usage: sh step.sh ACTION STEP ARGUMENT...
#
# Beside the script, `sources` has three lines a source: its editions, its file and its name.
# Each step keeps these there:
#   STEP.stamp  is make's target, which a failed run does not leave
#   STEP.ok     exists unless the command's last run failed
#   STEP.since  is as new as the last change that bears on all the step's outputs
#   STEP.ran    is as new as the command's last run
#   STEP.mk     is the command's record of what it read (#<), missed (#?) and wrote (#>)
#   STEP.todo   is the list that the command was given
state=${0%/*}
action=$1
step=$state/$2
shift 2

# Gives the next source of an edition (`all` has every source) as $file and $name.
next_source() {
  while read -r editions && IFS= read -r file && IFS= read -r name; do
    case all,$editions in *"$1"*) return 0 ;; esac
  done
  return 1
}

# is_fresh OUTPUT STEP: whether a step's output for $file is up to date.
is_fresh() {
  [ "$1" -nt "$file" ] && [ "$1" -nt "$2.since" ] && [ -e "$file" ]
}

# has_changed SUFFIX INPUT...: whether all the step's outputs are stale. Outputs that end in
# SUFFIX are each of one source, and are left to is_fresh.
has_changed() {
  suffix=$1
  shift
  [ -f "$step.since" ] && [ -f "$step.mk" ] || return 0
  for input in "$state/sources" "$@"; do
    [ "$input" -nt "$step.since" ] && return 0
  done
  while IFS= read -r line; do
    path=${line#???}
    case $line in
      '#< '*) [ -e "$path" ] && ! [ "$path" -nt "$step.since" ] || return 0 ;;
      '#? '*) [ -e "$path" ] && return 0 ;;
      '#> '*"$suffix") ;;
      '#> '*) [ -e "$path" ] || return 0 ;;
    esac
  done <"$step.mk"
  return 1
}

is_silent() {
  for flag in $MAKEFLAGS; do
    case $flag in -- | *=*) break ;; --*) ;; *s*) return 0 ;; esac
  done
  return 1
}

# The later steps lose their stamps too, since a make that counts whole seconds might take them
# for as new as this one's.
unstamp() {
  case ${step##*/} in
    info) set -- "$state"/info-*.stamp "$state"/*-pages.stamp "$state"/html-site.stamp ;;
    info-html) set -- "$state"/html-*.stamp ;;
    info-latex) set -- "$state"/latex-*.stamp "$state"/proof-*.stamp ;;
    *-pages) set -- "${step%-pages}-pdf.stamp" ;;
  esac
  rm -f "$step.ok" "$step.stamp" "$state"/*.done "$@"
}

# Errors in the input (status 1) only cost the stamp, so that make goes on to build the rest.
run() {
  unstamp
  is_silent || printf '%s\n' "$*"
  "$@" -depend "$step.mk"
  status=$?
  echo >"$step.ran"
  [ $status -le 1 ] || exit $status
  [ $status = 1 ] || { echo >"$step.ok" && echo >"$step.stamp"; }
}

# run_each LISTER COMMAND...: runs the command on the sources that the function LISTER prints.
run_each() {
  lister=$1
  shift
  $lister <"$state/sources" >"$step.todo"
  # The last run failed, yet left every output fresh: only a whole run can clear it.
  if ! [ -s "$step.todo" ] && ! [ -f "$step.ok" ]; then
    echo >"$step.since"
    $lister <"$state/sources" >"$step.todo"
  fi
  if [ -s "$step.todo" ]; then run "$@" -files "$step.todo"; else echo >"$step.stamp"; fi
}

# run_whole OUTPUT INPUT COMMAND...: for a step that is done whole or not at all.
run_whole() {
  if [ -f "$step.ok" ] && [ -f "$1" ] && ! has_changed / "$2"; then
    echo >"$step.stamp"
  else
    shift 2
    echo >"$step.since"
    run "$@"
  fi
}

stale_infos() {
  while next_source all; do
    is_fresh "$info/$name.info" "$step" || printf '%s\n' "$file"
  done
}

present_infos() {
  while next_source "$edition"; do
    [ -f "$info/$name.info" ] && printf '%s\n' "$info/$name.info"
  done
}

# A source whose errors extract-info has just shown is left out, or they would be shown twice.
stale_pages() {
  while next_source "$edition"; do
    is_fresh "$folder/$name$suffix" "$step" && continue
    [ -f "$state/info.ok" ] || is_fresh "$info/$name.info" "$state/info" || continue
    printf '%s\n' "$file"
  done
}

stale_signatures() {
  while next_source all; do
    [ -f "$step.ok" ] && is_fresh "$step.ran" "$step" || printf '%s\n' "$file"
  done
}

all_sources() {
  while next_source "$edition"; do printf '%s\n' "$file"; done
}

has_stale_source() {
  while next_source "$edition"; do is_fresh "$step.ran" "$step" || return 0; done
  return 1
}

case $action in
  extract) # INFO-FOLDER COMMAND...
    info=$1
    shift
    has_changed .info && echo >"$step.since"
    run_each stale_infos "$@"
    [ -f "$step.ok" ] && exit 0
    # A fault in the settings spoils every source, and every later command would repeat it.
    while next_source all; do is_fresh "$info/$name.info" "$step" && exit 0; done <"$state/sources"
    exit 1
    ;;
  merge) # EDITION INFO-FOLDER MASTER COMMAND...
    edition=$1 info=$2 master=$3
    shift 3
    # The digest does not describe a master that another command has written since.
    [ "$master" -nt "$step.ran" ] && rm -f "$step.digest" "$step.ok"
    present_infos <"$state/sources" >"$step.todo"
    run_whole "$master" "$state/info.ran" "$@" -o "$master" -digest "$step.digest" -files "$step.todo"
    ;;
  pages) # EDITION INFO-FOLDER FOLDER SUFFIX EXTRA-INPUT COMMAND...
    edition=$1 info=$2 folder=$3 suffix=$4
    has_changed "$suffix" "$state/info-$edition.digest" "$5" && echo >"$step.since"
    shift 5
    run_each stale_pages "$@"
    ;;
  signatures) # COMMAND...
    has_changed / && echo >"$step.since"
    run_each stale_signatures "$@"
    ;;
  together) # EDITION COMMAND...
    edition=$1
    shift
    if ! [ -f "$step.ok" ] || has_changed / || has_stale_source <"$state/sources"; then
      echo >"$step.since"
      run_each all_sources "$@"
    else
      echo >"$step.stamp"
    fi
    ;;
  whole) # OUTPUT INPUT COMMAND...
    run_whole "$@"
    ;;
  finish) # STEP...
    for each; do
      [ -f "$state/$each.ok" ] && continue
      echo "The step \`$each\` failed: see the errors above." >&2
      exit 1
    done
    echo >"$step.done"
    ;;
  forget)
    rm -f "$step"* "$state"/*.done
    ;;
esac
