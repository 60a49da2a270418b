# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # the results are read by the tests
# The simulated board, for tests. tests/sim/README.rst describes these functions.

SIM_ROOT=/sys/kernel/debug/chardisp-sim

# sim_use N: the panel that the other functions act on
sim_use()
{
	SIM_PANEL=$1
	SIM=$SIM_ROOT/panel$1
}
sim_use 0

sim_load()
{
	[ -d $SIM_ROOT ] || modprobe chardisp-sim
}

# sim_do COMMAND...: a command for the panel, such as a fault
sim_do()
{
	echo "$*" >"$SIM/control"
}

# _sim_options WIRING [OPTION...]: sets "pins", "address" and "adapter", which is empty
# for the board's own, and adds the options that are the simulator's to "defaults"
_sim_options()
{
	local hz=100000 declared=yes option

	pins='' address='' adapter=''
	case $1:$chip in
	backpack:*) adapter=' ' address=$((0x27 - SIM_PANEL)) ;;
	mcp23008:*) adapter=' ' address=$((0x20 + SIM_PANEL)) ;;
	i2c:st7036) adapter=' ' address=0x3c ;;
	i2c:us2066) address=0x3c ;;
	i2c:*) address=0x3e ;;
	esac

	shift
	for option; do
		case $option in
		backlight | reset | vdd | two) ;;
		pins=*) pins=${option#*=} ;;
		address=*) address=${option#*=} ;;
		hz=*) adapter="$adapter " hz=${option#*=} ;;
		undeclared) adapter="$adapter " declared= ;;
		adapter=*) adapter="$adapter chardisp,kind = \"${option#*=}\";" ;;
		max_write=*) adapter="$adapter chardisp,max-write-len = <${option#*=}>;" ;;
		*) defaults="$defaults $option" ;;
		esac
	done

	[ -z "$adapter" ] || adapter="compatible = \"chardisp,sim-i2c\";$adapter
		chardisp,clock-hz = <$hz>; ${declared:+clock-frequency = <$hz>;}
		#address-cells = <1>; #size-cells = <0>;"
}

# _sim_port PINS: adds an expander's wires. PINS is a digit or "-" for each of these.
_sim_port()
{
	local rest="$1" port=p pin digit

	[ "$SIM_PANEL" = 0 ] || port=q
	for pin in rs $second e d4 d5 d6 d7 backlight; do
		digit=${rest%"${rest#?}"} rest=${rest#?}
		[ "$digit" = - ] || wires="$wires $pin=$port$digit"
	done
}

# _sim_pins WIRING CHIP [OPTION...]: sets "wires" to a PIN=LINE word for each wire
_sim_pins()
{
	local wiring="$1" chip="$2" base=$((32 * SIM_PANEL)) second=rw bit option
	shift 2

	case "$size $* " in
	2[1-9]x4* | [34]?x4* | *" two "*) second=e2 ;;
	esac

	wires=
	case ${wiring%-r} in
	6800-[48] | 8080-[48])
		for bit in 0 1 2 3 4 5 6 7; do
			case ${wiring%-r}:$bit in
			*-4:[0-3]) ;;
			*) wires="$wires d$bit=$((base + bit))" ;;
			esac
		done
		wires="$wires rs=$((base + 8))"
		;;
	spi) wires="scl=sck sdi=mosi cs=cs$SIM_PANEL" ;;
	spi-gpio) wires="scl=125 sdi=126 cs=$((base + 16))" ;;
	i2c) ;;
	pcf8574 | backpack) _sim_port "${pins:-01245673}" ;;
	mcp23008) _sim_port "${pins:-1-234567}" ;;
	*)
		echo "# no such wiring: $wiring" >&2
		return 1
		;;
	esac

	case $wiring in
	6800-?) wires="$wires e=$((base + 10))" ;;
	6800-?-r) wires="$wires e=$((base + 10)) rw=$((base + 9))" ;;
	8080-?) wires="$wires wr=$((base + 11))" ;;
	8080-?-r) wires="$wires wr=$((base + 11)) rd=$((base + 12))" ;;
	spi-r) wires="$wires sdo=miso" ;;
	spi-gpio-r) wires="$wires sdo=127" ;;
	esac
	case $chip:$wiring:$second in
	st703[26]:spi*) wires="$wires rs=$((base + 8))" ;;
	*:6800*:e2) wires="$wires e2=$((base + 17))" ;;
	esac

	for option; do
		case $wiring:$option in
		pcf8574:backlight | backpack:backlight | mcp23008:backlight) ;;
		*:backlight) wires="$wires backlight=$((base + 13))" ;;
		*:reset) wires="$wires reset=$((base + 14))" ;;
		*:vdd) wires="$wires vdd=$((base + 15))" ;;
		esac
	done
}

# _sim_part PART: sets "chip", "defaults" and "compatible"
_sim_part()
{
	chip=$1 defaults=
	case $1 in
	ws0010) compatible='"winstar,ws0010"' ;;
	newhaven) compatible='"newhaven,nhd-0216szw"' ;;
	surenoo) compatible='"surenoo,soc1602b"' ;;
	raystar) compatible='"raystar,rec001602a"' ;;
	weh001602 | weh002004 | weg010016)
		chip=ws0010 compatible="\"winstar,$1\", \"winstar,ws0010\""
		defaults='instruction_us=40'
		;;
	hd44780) compatible='"hit,hd44780u"' ;;
	nt7605) compatible='"novatek,nt7605"' ;;
	dm-cog1602) chip=nt7605 compatible='"displaymodule,dm-cog1602-702", "novatek,nt7605"' ;;
	st7032 | st7036) compatible="\"sitronix,$1\"" ;;
	aip31068) compatible='"wuxi-icore,aip31068"' ;;
	us2066) compatible='"wisechip,us2066"' ;;
	ssd1311) chip=us2066 compatible='"solomon,ssd1311"' ;;
	esac
	case $1 in
	newhaven | surenoo | raystar)
		chip=ws0010 defaults=timing=$1 compatible="$compatible, \"winstar,ws0010\""
		;;
	esac
}

# sim_fit PART WIRING SIZE [OPTION...]: a new panel, powered on now
sim_fit()
{
	local fitted="$*" wiring="$2" size="$3" chip defaults compatible wires bus
	local pins address adapter

	sim_load || return
	_sim_part "$1"
	shift 3

	bus=${wiring%%-*}
	case $wiring in
	backpack) bus=6800 defaults="$defaults expander=pcf8574" ;;
	mcp23008) bus=6800 defaults="$defaults expander=mcp23008" ;;
	pcf8574)
		bus=6800
		[ -d /sys/module/gpio_pcf857x ] || modprobe gpio-pcf857x || return
		;;
	# spi-gpio has no delays of its own: only slow lines keep it within the limits
	spi-gpio*) defaults="$defaults gpio_ns=400" ;;
	esac
	[ "$chip ${wiring%-r}" != 'us2066 spi-gpio' ] || defaults="$defaults gpio_ns=500"

	_sim_options "$wiring" "$@"
	_sim_pins "$wiring" "$chip" "$@" || return
	sim_do fit "$chip $bus $size $wires ${address:+address=$address} $defaults" || return
	eval "_sim_fitted$SIM_PANEL=\$fitted"
}

# _sim_property NAME [VALUE]: adds it to "node", unless it is listed in "omit"
_sim_property()
{
	case "$omit " in
	*" $1 "*) ;;
	*) node="$node $1${2:+ = $2};" ;;
	esac
}

# _sim_backpack_properties EXPANDER: names the pins only if an option did
_sim_backpack_properties()
{
	local wire enable='' data=''

	_sim_property backpack "\"$1\""
	[ "$low" = 0 ] || _sim_property backpack-backlight-active-low
	[ -n "$pins" ] || return 0

	for wire in $wires; do
		case ${wire%=*} in
		d[4-7]) data="$data ${wire#*=?}" ;;
		e) enable="${wire#*=?}$enable" ;;
		e2) enable="$enable ${wire#*=?}" ;;
		rs | backlight) _sim_property "backpack-${wire%=*}-pin" "<${wire#*=?}>" ;;
		esac
	done
	_sim_property backpack-enable-pins "<$enable>"
	_sim_property backpack-data-pins "<$data>"
}

# Adds the properties for "wires"
_sim_wire_properties()
{
	local wire line enable='' data=''

	for wire in $wires; do
		line=${wire#*=}
		case $wiring:$line in
		backpack:[pq]? | mcp23008:[pq]?) continue ;;
		*:[pq][0-7]) line="&backpack$SIM_PANEL ${line#?}" ;;
		*) line="&gpio $line" ;;
		esac
		case ${wire%=*} in
		d[0-7]) data="$data${data:+, }<$line 0>" ;;
		e) enable="<$line 0>$enable" ;;
		e2) enable="$enable, <$line 0>" ;;
		rs | rw) _sim_property "${wire%=*}-gpios" "<$line 0>" ;;
		backlight) _sim_property backlight-gpios "<$line $low>" ;;
		wr | rd | reset) _sim_property "${wire%=*}-gpios" "<$line 1>" ;;
		sdo) _sim_property winstar,sdo-connected ;;
		vdd) _sim_property vdd-supply "<&vdd$SIM_PANEL>" ;;
		esac
	done
	[ -z "$enable" ] || _sim_property enable-gpios "$enable"
	[ -z "$data" ] || _sim_property data-gpios "$data"
}

# sim_plug [-NAME | PROPERTY]...: adds the driver's node for the fitted panel
sim_plug()
{
	local node='' omit='' path name=auxdisplay arg wiring size chip defaults compatible wires
	local pins address adapter low=0

	for arg; do
		arg=${arg%;}
		case $arg in
		-*) omit="$omit ${arg#-}" ;;
		*) omit="$omit ${arg%%[ =]*}" node="$node $arg;" ;;
		esac
	done

	eval "set -- \$_sim_fitted$SIM_PANEL"
	wiring=${2:?no panel is fitted} size=$3
	_sim_part "$1"
	shift 3
	_sim_options "$wiring" "$@"
	_sim_pins "$wiring" "$chip" "$@"
	case $defaults in
	*backlight_low=1*) low=1 ;;
	esac

	_sim_property compatible "$compatible"
	_sim_property display-width-chars "<${size%x*}>"
	arg=${size#*x}
	_sim_property display-height-chars "<${arg%-split}>"
	[ "$size" != 16x1-split ] || _sim_property internal-buffer-width "<8>"

	case $wiring in
	backpack) _sim_backpack_properties pcf8574 ;;
	mcp23008) _sim_backpack_properties mcp23008 ;;
	esac
	_sim_wire_properties

	case $wiring in
	spi*)
		path=/${wiring%-r} name=$name@$SIM_PANEL
		_sim_property reg "<$SIM_PANEL>"
		_sim_property spi-max-frequency "<1000000>"
		;;
	i2c | backpack | mcp23008)
		path=/i2c name=$name@$(printf %x "$address")
		_sim_property reg "<$address>"
		;;
	*)
		path=/slot$SIM_PANEL
		[ "$SIM_PANEL" != 0 ] || path=/
		;;
	esac
	node="$name { $node };"
	[ -z "$adapter" ] || path=/ node="adapter$SIM_PANEL { $adapter $node };"
	sim_overlay "$SIM_PANEL" "$path" "$node"
}

# sim_adapter: as sim_plug, but only the panel's adapter. Sets ADAPTER to its folder.
sim_adapter()
{
	local chip defaults compatible wiring pins address adapter

	eval "set -- \$_sim_fitted$SIM_PANEL"
	wiring=${2:?no panel is fitted}
	_sim_part "$1"
	shift 3
	_sim_options "$wiring" "$@"
	sim_overlay "$SIM_PANEL" / "adapter$SIM_PANEL { ${adapter:?it has no adapter} };" || return
	set -- "/sys/devices/platform/adapter$SIM_PANEL"/i2c-[0-9]*
	ADAPTER=$1
}

sim_unplug()
{
	echo "remove $SIM_PANEL" >$SIM_ROOT/overlay
}

# sim_reboot: as sim_unplug, but the panel hears nothing of it, and so stays lit
sim_reboot()
{
	sim_do pull low && sim_unplug && sim_do plug
}

# sim_overlay SLOT PATH SOURCE: adds nodes under PATH
sim_overlay()
{
	local file="$TMPDIR/sim-overlay$1"

	printf '/dts-v1/; /plugin/; &{%s} { %s };\n' "$2" "$3" >"$file.dts"
	dtc -q -o "$file.dtbo" "$file.dts" && echo "apply $1 $file.dtbo" >$SIM_ROOT/overlay
}

# sim_phandle PATH: prints the phandle that the kernel gave a node of an overlay
sim_phandle()
{
	od -An -tu4 --endian=big "/sys/firmware/devicetree/base$1/phandle"
}

# sim_glass: sets GLASS to the rows, without trailing spaces, joined by "|"
sim_glass()
{
	local row separator=

	GLASS=
	while IFS= read -r row; do
		GLASS=$GLASS$separator${row%"${row##*[! ]}"}
		separator='|'
	done <"$SIM/text"
}

# sim_read FILE: sets VALUE to the lines of one of the panel's files, joined by "|"
sim_read()
{
	local line separator=

	VALUE=
	while IFS= read -r line; do
		VALUE=$VALUE$separator$line
		separator='|'
	done <"$SIM/$1"
}

# sim_get KEY...: sets VALUE to those states, statistics or counts, joined by spaces
sim_get()
{
	local key one

	VALUE=
	for key; do
		read -r one <"$SIM/value/$key" || return
		VALUE=$VALUE${VALUE:+ }$one
	done
}

# Prints the count for all panels since the module was loaded or last forgave
sim_violations()
{
	local total=0

	[ ! -d $SIM_ROOT ] || read -r total <$SIM_ROOT/violations
	echo "$total"
}

sim_forgive()
{
	echo 0 >$SIM_ROOT/violations
}
