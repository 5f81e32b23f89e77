# Paths as text, by the shell alone: realpath's options for this are GNU's.

# absolute PATH: from the root, with no ".", ".." or last slash. So the root itself is empty.
absolute() (
    case $1 in
    /* | '') rest=$1/ ;;
    '~'*) rest=$HOME${1#?}/ ;;
    [A-Za-z]:/*) printf '%s' "${1%%/*}" && rest=${1#*/}/ ;;
    *) rest=$PWD/$1/ ;;
    esac
    path=
    while [ -n "$rest" ]; do
        part=${rest%%/*} rest=${rest#*/}
        case $part in
        '' | .) ;;
        ..) path=${path%/*} ;;
        *) path=$path/$part ;;
        esac
    done
    printf '%s\n' "$path"
)

# relative FROM TO: the way between two absolute folders.
relative() (
    from=$1 to=$2/ up=
    while [ -n "$from" ] && [ "${to#"$from"/}" = "$to" ]; do
        case $from in */*) from=${from%/*} ;; *) from= ;; esac
        up=../$up
    done
    way=$up${to#"$from"/}
    printf '%s\n' "${way%/}"
)
