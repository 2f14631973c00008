package main

import "github.com/spf13/cobra"

// PLACEHOLDER: this file is gige's.
func (a *app) discoverCommands() []*cobra.Command { return nil }
