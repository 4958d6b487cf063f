# Builds libidn2.so.0 and libidn2.a. `make install PREFIX=DIR` installs them, as docs/c.md describes.

CARGO ?= cargo
OBJCOPY ?= objcopy
CARGO_TARGET_DIR ?= ../target

out := $(CARGO_TARGET_DIR)/c-library
version := $(shell sed -n 's/^.define IDN2_VERSION "\(.*\)"/\1/p' include/idn2.h)
symbols := $(shell sed -n 's/^ *\(_*idn2_.*\);/\1/p' libidn2.map)

# The shell gets these from its environment, so a path may hold spaces and quotes.
export PREFIX DESTDIR

.PHONY: all install clean FORCE
.DELETE_ON_ERROR:

all: $(out)/libidn2.so.0 $(out)/libidn2.a

# Only cargo knows whether this is out of date.
$(out)/libidna_c.a: FORCE
	$(CARGO) build --offline --manifest-path standalone/Cargo.toml \
	  --profile c-library --target-dir $(CARGO_TARGET_DIR)

# One object with only our symbols global, so that it can be linked beside other Rust code.
$(out)/idn2.o: $(out)/libidna_c.a libidn2.map Makefile
	$(CC) -r -nostdlib -Wl,--gc-sections $(symbols:%=-Wl,-u,%) -o $@ $<
	$(OBJCOPY) --strip-debug -R .llvmbc -R .llvmcmd $(symbols:%=-G %) $@

$(out)/libidn2.a: $(out)/idn2.o
	$(RM) $@
	$(AR) rcsD $@ $<

$(out)/libidn2.so.0: $(out)/idn2.o
	$(CC) -shared -s -Wl,-soname,libidn2.so.0,--version-script=libidn2.map \
	  -Wl,--gc-sections,--as-needed,-z,defs,-z,relro,-z,now,-z,noexecstack $(LDFLAGS) -o $@ $<

install: all
	sh install.sh $(out) $(version)

clean:
	$(RM) -r $(out)

# There is no default, since /usr/local/lib comes before the system's library on most systems.
ifneq ($(filter install,$(MAKECMDGOALS)),)
ifeq ($(PREFIX),)
$(error Name a folder to install in, such as PREFIX=$$HOME/idna)
endif
endif
