package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/genicam-go/genicam/genapi/flatfield"
)

func (a *app) ffcCommand() *cobra.Command {
	decode := &cobra.Command{
		Use:     "decode FILE BASE.tif DELTA.tif GAIN.tif",
		Short:   "Split a flat-field file into three 16-bit images",
		Example: "  genicam ffc decode user1.ffc base.tif delta.tif gain.tif",
		Args:    takes(4, 4),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.emitLayout(flatfield.Decode(cmd.Context(), args[0], flatfield.Images{Base: args[1], Delta: args[2], Gain: args[3]}))
		},
	}
	encode := &cobra.Command{
		Use:   "encode BASE.tif DELTA.tif GAIN.tif FILE",
		Short: "Join three images into a flat-field file",
		Long: `Join three images into a flat-field file.

The file's header comes from --header, or else from an image that still has the
description that "ffc decode" wrote, or else from the FILE that is replaced.`,
		Example: "  genicam ffc encode base.tif delta.tif gain.tif edited.ffc",
		Args:    takes(4, 4),
	}
	original := encode.Flags().String("header", "", "take the header from this flat-field `FILE`")
	encode.RunE = func(cmd *cobra.Command, args []string) error {
		return a.emitLayout(flatfield.Encode(cmd.Context(), flatfield.Images{Base: args[0], Delta: args[1], Gain: args[2]}, args[3], *original))
	}
	return parentCommand("ffc", "Convert a Falcon4 flat-field file to TIFF images and back", decode, encode)
}

func (a *app) emitLayout(l flatfield.Layout, err error) error {
	if err != nil {
		return err
	}
	return a.emit(l, func(w io.Writer) {
		fmt.Fprintf(w, "%d x %d pixels; %d bits of base, %d of delta and %d of gain\n", l.Width, l.Height, l.BaseBits, l.DeltaBits, l.GainBits)
	})
}
