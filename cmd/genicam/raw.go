package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is ascii's.
func (a *app) rawCommands() []*cobra.Command { return nil }
