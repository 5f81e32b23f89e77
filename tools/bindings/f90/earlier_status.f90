integer, intent(inout), optional :: stat
character(*), intent(inout), optional :: errmsg
