# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An MPD in the test kernel, on a socket in the current folder, with one song in its queue.

# 100 seconds of 8-bit samples at 1 kHz, with a title
song()
{
	printf 'RIFF\362\206\001\000WAVEfmt \020\0\0\0\001\0\001\0\350\003\0\0\350\003\0\0\001\0\010\0'
	printf 'data\240\206\001\000'
	head -c 100000 /dev/zero
	printf 'id3 \045\0\0\0ID3\004\0\0\0\0\0\033TIT2\0\0\0\021\0\0\003Rêverie, L. 68\0\0'
}

start_mpd()
{
	export MPD_HOST="$PWD/mpd.socket"
	mkdir music && song >music/song.wav || return
	cat >mpd.conf <<-END
	music_directory "$PWD/music"
	db_file "$PWD/mpd.db"
	log_file "$PWD/mpd.log"
	bind_to_address "$MPD_HOST"
	zeroconf_enabled "no"
	audio_output {
		type "null"
		name "nowhere"
		mixer_type "null"
	}
	END
	mpd mpd.conf 2>mpd.errors && mpc -q --wait update && mpc -q add song.wav && return
	sed 's/^/# /' mpd.errors mpd.log
	return 1
}
