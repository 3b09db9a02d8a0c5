project('topocad', 'c', version: '0.1.0', license: 'MIT', meson_version: '>=0.57',
        default_options: ['c_std=c11', 'buildtype=release', 'default_library=both',
                          'warning_level=2'])

fs = import('fs')
cc = meson.get_compiler('c')
# Without contraction, every processor and thread count gives the same bits.
add_project_arguments('-D_POSIX_C_SOURCE=200809L', '-ffp-contract=off', '-fno-math-errno',
                      language: 'c')
maths = cc.find_library('m')
public = include_directories('include')
private = include_directories('include', 'lib')

# The CMake build reads the same lists of sources.
common = {
  'include_directories': private,
  'gnu_symbol_visibility': 'hidden',
  'link_args': '-Wl,--version-script=' + meson.current_source_dir() / 'lib/exports.map',
  'version': '1.0.0',
  'soversion': '1',
  'install': true,
  'install_rpath': '$ORIGIN',
}

# Paths in the package files are relative, so an installed tree can move.
up = ''
foreach level : get_option('libdir').split('/')
  up = up / '..'
endforeach
package = {'PROJECT_VERSION': meson.project_version(),
           'FFTW_NAME': get_option('fftw') ? 'fftw3f' : '',
           'LIBDIR_TO_INCLUDEDIR': up / get_option('includedir')}
package_files = {'topocad.pc': 'pkgconfig', 'topocad-config.cmake': 'cmake/topocad',
                 'topocad-config-version.cmake': 'cmake/topocad'}

topocad_needs = [dependency('openmp'), dependency('openblas'), maths]
if get_option('fftw')
  topocad_needs += [dependency('fftw3f'), dependency('threads')]
else
  add_project_arguments('-DTOPOCAD_NO_FFTW', language: 'c')
endif
topocad = library('topocad', fs.read('lib/sources.txt').split(), dependencies: topocad_needs,
                  kwargs: common)
topocad_dep = declare_dependency(link_with: topocad, include_directories: public)
meson.override_dependency('topocad', topocad_dep)
install_subdir('include/topocad', install_dir: get_option('includedir'))

if get_option('io')
  io_needs = [dependency('openmp'), maths]
  foreach name : ['zlib', 'expat', 'libpng', 'matio', 'hdf5', 'jansson']
    io_needs += dependency(name, method: 'pkg-config')
  endforeach
  io = library('topocad-io', fs.read('lib/io/sources.txt').split(),
               dependencies: io_needs + topocad_dep, kwargs: common)
  io_dep = declare_dependency(link_with: io, dependencies: topocad_dep)
  meson.override_dependency('topocad-io', io_dep)
  package_files += {'topocad-io.pc': 'pkgconfig'}
  # A static HDF5 calls szip, but hdf5.pc does not say so. These flags come before HDF5's, hence -u.
  has_szip = (cc.find_library('sz', required: false).found() and
              cc.find_library('aec', required: false).found())
  package += {'SZIP_FLAGS': has_szip ? '-Wl,-u,SZ_encoder_enabled -lsz -laec' : ''}
  cli = executable('topocad', fs.read('src/cli/sources.txt').split(),
                   dependencies: [io_dep, dependency('jansson'), maths], install: true,
                   install_rpath: '$ORIGIN/..' / get_option('libdir'))
  install_man('src/cli/topocad.1')
endif

foreach name, folder : package_files
  configure_file(input: 'pkgconfig' / name + '.in', output: name, configuration: package,
                 format: 'cmake@', install_dir: get_option('libdir') / folder)
endforeach

if get_option('tests')
  test('unit', executable('unit-tests', fs.read('tests/sources.txt').split(),
                          include_directories: [private, include_directories('tests')],
                          objects: topocad.extract_all_objects(recursive: true),
                          dependencies: topocad_needs + dependency('check')),
       timeout: 600)
endif
