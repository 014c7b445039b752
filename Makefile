MVN ?= mvn -B
PREFIX ?= $(HOME)/.local

.PHONY: build test format help dist install

build: ## build the program, if its sources changed
	@MVN='$(MVN)' scripts/build

help: ## list these targets
	@awk -F ':.*## ' '/^[a-z][^=]*:.*## / { printf "  make %-13s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

dist: build ## make a reproducible archive in target/
	@MVN='$(MVN)' scripts/package dist

install: export PREFIX := $(PREFIX)
install: build ## install the vsrlkh command under PREFIX (default ~/.local)
	@scripts/package install "$$PREFIX"

test: ## formatter, linter, type checks and tests
	$(MVN) --no-transfer-progress -Pchecks clean test

format: ## format all Java code
	$(MVN) -q spotless:apply
