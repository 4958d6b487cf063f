# Builds and installs libidn2.so.0 and libidn2.a. docs/c.md describes the targets and variables.
#
# The recipes are the scripts in make/. They take the variables from their environment, so a path
# may hold spaces and quotes. make exports every variable that is given on its command line.

# Other build systems set TARGET and the lower-case names in the environment for their own use, so
# those names are accepted only on the command line.
define also_spelt
ifeq ($$(origin $2),command line)
ifeq ($$(origin $1),command line)
$$(error $1 and $2 are the same setting, so give only one)
endif
export $1 := $$($2)
endif
endef

$(eval $(call also_spelt,CARGO_BUILD_TARGET,TARGET))
$(eval $(call also_spelt,PREFIX,prefix))
$(eval $(call also_spelt,EXEC_PREFIX,exec_prefix))
$(eval $(call also_spelt,DATAROOTDIR,datarootdir))
$(eval $(call also_spelt,LIBDIR,libdir))
$(eval $(call also_spelt,INCLUDEDIR,includedir))
$(eval $(call also_spelt,MANDIR,mandir))
$(eval $(call also_spelt,DOCDIR,docdir))

# make expands $$ in a variable from the command line when it exports it, but passes one from the
# environment on as it is. A recipe would expand both, so both are expanded here.
COMMANDS_AND_FLAGS := CARGO CC CFLAGS CPPFLAGS LDFLAGS AR OBJCOPY STRIP RUNNER
$(foreach name,$(COMMANDS_AND_FLAGS),\
  $(if $(filter environment,$(origin $(name))),$(eval export $(name) := $$($(name)))))

# make keeps its one-letter options in the first word of MAKEFLAGS.
export IDNA_C_SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))

.PHONY: all check install install-strip uninstall clean
.NOTPARALLEL:

all:
	@sh make/all.sh

check:
	@sh make/check.sh

install:
	@sh make/install.sh

install-strip:
	@sh make/install.sh --strip

uninstall:
	@sh make/uninstall.sh

clean:
	@sh make/clean.sh
