package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/genicam-go/genicam/genapi"
)

type discoveredJSON struct {
	Device string `json:"device"`
	genapi.GigECamera
}

func (a *app) discoverCommands() []*cobra.Command {
	var interfaces []string
	cmd := &cobra.Command{
		Use:   "discover [ADDRESS...]",
		Short: "List the GigE Vision cameras on the network",
		Long: `List the GigE Vision cameras on the network.

It broadcasts on every interface, unless --interface or an IPv4 address says
where to ask. --timeout sets how long it listens.

The first column is what --device takes. So are gige:SERIAL and gige:NAME, which
search again; gige:NAME@INTERFACE searches only there.`,
		Example: `  genicam discover
  genicam discover --interface eth1
  genicam discover 10.0.3.7`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, args []string) error {
			cameras, err := genapi.Discover(cmd.Context(), slices.Concat(interfaces, args), a.options()...)
			if err != nil {
				return err
			}
			return a.emitCameras(cameras)
		},
	}
	cmd.Flags().StringArrayVarP(&interfaces, "interface", "i", nil, "search only on the interface with this `NAME` or address")
	return []*cobra.Command{cmd}
}

func (a *app) emitCameras(cameras []genapi.GigECamera) error {
	found := []discoveredJSON{}
	for _, c := range cameras {
		found = append(found, discoveredJSON{c.Device(), c})
		if c.OffSubnet {
			a.warn("%s is outside the subnet of %s; give that interface an address in the camera's subnet", c.Device(), c.Interface)
		}
	}
	return a.emit(struct {
		Cameras []discoveredJSON `json:"cameras"`
	}{found}, func(w io.Writer) {
		if len(cameras) == 0 {
			a.note("no camera answered; check the cable, the interface's address, and that the firewall lets in UDP from port 3956")
			return
		}
		columns(w, func(w io.Writer) {
			fmt.Fprintln(w, "DEVICE\tVENDOR\tMODEL\tSERIAL\tNAME\tMAC\tINTERFACE")
			for _, c := range cameras {
				fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%s\t%s\t%s\n", c.Device(), c.Vendor, c.Model, c.Serial, c.UserName, c.MAC, c.Interface)
			}
		})
	})
}
