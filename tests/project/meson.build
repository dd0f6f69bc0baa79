project('words', 'c', default_options: ['warning_level=3', 'werror=true', 'c_std=c11'])

cc = meson.get_compiler('c')
defines = ['-DSIZEOF_LONG=@0@'.format(cc.sizeof('long'))]
foreach name, found : {
  'SYS_EPOLL_H': cc.has_header('sys/epoll.h'),
  'WINDOWS_H': cc.has_header('windows.h'),
  'GETLINE': cc.has_function('getline'),
  'PLEDGE': cc.has_function('pledge'),
  'ASAN': cc.has_argument('-fsanitize=address'),
}
  defines += '-DHAVE_@0@=@1@'.format(name, found.to_int())
endforeach

words = shared_library('words', 'words.c', gnu_symbol_visibility: 'hidden')
executable('main', 'main.c', c_args: defines, link_with: words)
