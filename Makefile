MVN ?= mvn -B

.PHONY: build test format

build: ## build the program
	$(MVN) -q -Dmaven.test.skip package

test: ## formatter, linter, type checks and tests
	$(MVN) --no-transfer-progress -Pchecks clean test

format: ## format all Java code
	$(MVN) -q spotless:apply
