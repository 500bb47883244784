# make                   checks every proof
# make theories/File.vo  checks one file, and what it needs
# make recheck           checks the compiled proofs again, with Coq's separate small checker
# make clean

SOURCES := $(sort $(wildcard *.v theories/*.v theories/*/*.v checker/*.v examples/*.v))
JOBS ?= 2

.PHONY: all recheck clean always

all: Makefile.coq
	@$(MAKE) --no-print-directory -j$(JOBS) -f Makefile.coq

%.vo: Makefile.coq always
	@$(MAKE) --no-print-directory -j$(JOBS) -f Makefile.coq $@

recheck: all
	coqchk -silent -Q . Pseudofield Pseudofield.Statements

clean: Makefile.coq
	@$(MAKE) --no-print-directory -f Makefile.coq cleanall
	rm -rf Makefile.coq Makefile.coq.conf .sources build

Makefile.coq: _CoqProject .sources
	coq_makefile -f _CoqProject $(SOURCES) -o $@

# Rewritten only when a file comes or goes.
.sources: always
	@echo $(SOURCES) | cmp -s - $@ || echo $(SOURCES) > $@
