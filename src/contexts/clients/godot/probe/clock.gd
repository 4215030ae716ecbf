# The game runs with --fixed-fps, so each frame is worth the same time, and nothing but this holds it to the real clock.
extends Reference

signal advanced

const FRAME = 1.0 / 60
# Not 0, since games and the physics engine divide by a frame's length.
const STANDSTILL = 0.000000001
# Godot's timers count down in 32-bit floats, so one that is due at the very end might just be missed.
const ROUNDING = 0.0005
const MOST_FRAMES_BEHIND = 8

var must_draw = false
var is_paused = false
var left_to_advance = 0.0
var is_advancing = false
# `Engine.time_scale` is the game's own scale times our share of it.
var games_scale = 1.0
var scale_as_set = 1.0
var next_frame_at = 0


func set_paused(paused):
	is_paused = paused


func advance(seconds):
	left_to_advance += seconds + ROUNDING
	is_advancing = true


# Once a frame. The scale that it sets holds for the next one.
func tick():
	if Engine.time_scale != scale_as_set:
		games_scale = Engine.time_scale
	var share = STANDSTILL if is_paused else 1.0
	var is_hurrying = left_to_advance > 0
	if is_hurrying:
		share = min(1.0, left_to_advance / FRAME)
		left_to_advance = max(0.0, left_to_advance - FRAME)
	Engine.time_scale = games_scale * share
	scale_as_set = Engine.time_scale

	var is_late = is_hurrying or not wait_for_turn()
	VisualServer.render_loop_enabled = must_draw or not is_late
	# In that mode, a screen at rest has no next frame to wait for.
	OS.low_processor_usage_mode = false
	must_draw = false
	if is_advancing and not is_hurrying:
		is_advancing = false
		emit_signal("advanced")


# False if the frame is late. A slow machine then catches up by not drawing it.
func wait_for_turn():
	var length = int(FRAME * 1000000)
	var now = OS.get_ticks_usec()
	next_frame_at = max(next_frame_at + length, now - MOST_FRAMES_BEHIND * length)
	if next_frame_at > now:
		OS.delay_usec(int(next_frame_at - now))
	return next_frame_at > now - length
