# Multibound's probe for Godot 3. It is loaded as one more autoload, and answers the routes in docs/probe.md.
extends Node

const Clock = preload("clock.gd")
const HttpServer = preload("http_server.gd")
const Player = preload("player.gd")
const SceneReader = preload("scene_reader.gd")
const Screen = preload("screen.gd")

const FRAMES_TO_RESIZE = 120

var clock = Clock.new()
var server = HttpServer.new()
var player = Player.new()
# What was found out about each picture, since that takes a copy from the GPU.
var pictures = {}


func _ready():
	pause_mode = PAUSE_MODE_PROCESS
	# Ahead of the game, so that all of it sees an input as "just pressed".
	process_priority = -1000000
	var port = int(OS.get_environment("PROBE_PORT"))
	if server.listen(port) != OK:
		printerr("Multibound's probe cannot listen on port ", port)
		get_tree().quit()


func _process(_delta):
	for request in server.poll():
		clock.must_draw = true
		answer(request)
	clock.tick()


# Keeps the machine's own mouse away from the game's controls.
func _input(event):
	if event is InputEventMouseMotion and event.device >= 0 and event.device != Player.DEVICE:
		get_tree().set_input_as_handled()


func answer(request):
	var root = get_tree().root
	var body = request.body
	var problem = null
	if Engine.get_frames_drawn() < 2:
		return server.reply(request, 503, {"error": "The game is starting"})
	match request.route:
		"GET /snapshot":
			return server.reply(request, 200, snapshot())
		"GET /screenshot":
			yield(drawn_frames(1), "completed")
			return server.send(request, 200, "image/png", Screen.png_of(root))
		"POST /resize":
			problem = yield(resize(Vector2(body.width, body.height)), "completed")
		"POST /pointer":
			if body.type == "move" and player.bring_cursor_to(Vector2(body.x, body.y)):
				yield(drawn_frames(2), "completed")
			player.pointer(body.type, Vector2(body.x, body.y))
		"POST /key":
			player.key(body.key, body.type == "down")
		"POST /type":
			problem = player.type(root, body.name, body.text)
		"POST /time":
			if body.has("paused"):
				clock.set_paused(body.paused)
			else:
				clock.advance(body.advance / 1000.0)
				yield(clock, "advanced")
		"POST /tap", "POST /press", "POST /command":
			return server.reply(request, 501, {"error": "Not implemented"})
		_:
			return server.reply(request, 404, {"error": "No such route: " + request.route})
	# So that the next snapshot shows what the game made of it.
	yield(drawn_frames(2), "completed")
	server.reply(request, 500 if problem else 200, {"error": problem} if problem else {})


func snapshot():
	return {
		"viewport": {"width": OS.window_size.x, "height": OS.window_size.y},
		"frame": Engine.get_frames_drawn(),
		"nodes": SceneReader.new(get_tree().root, pictures).read(),
	}


func drawn_frames(count):
	var last = Engine.get_frames_drawn() + count
	while Engine.get_frames_drawn() < last:
		clock.must_draw = true
		yield(get_tree(), "idle_frame")


# Returns what went wrong, if anything.
func resize(size):
	OS.window_fullscreen = false
	OS.window_size = size
	for _frame in FRAMES_TO_RESIZE:
		yield(drawn_frames(2), "completed")
		if OS.window_size == size:
			return null
	return "The window stays %s, and cannot be made %s. Unset DISPLAY to run the game under Xvfb" % [OS.window_size, size]
