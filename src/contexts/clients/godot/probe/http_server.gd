# As much of HTTP as the probe needs: one request on each connection, with a JSON body.
extends Reference

var listener = TCP_Server.new()
var connections = []
var loopback = RegEx.new()


func listen(port):
	loopback.compile("^(localhost|127(\\.\\d+){3}|\\[::1\\])(:\\d+)?$")
	return listener.listen(port, "127.0.0.1")


# The requests that have come in whole, each as { peer, route, body }.
func poll():
	while listener.is_connection_available():
		connections.append({"peer": listener.take_connection(), "bytes": PoolByteArray()})
	var requests = []
	for connection in connections.duplicate():
		var peer = connection.peer
		if peer.get_status() != StreamPeerTCP.STATUS_CONNECTED:
			connections.erase(connection)
			continue
		if peer.get_available_bytes() > 0:
			connection.bytes = connection.bytes + peer.get_data(peer.get_available_bytes())[1]
		var request = request_in(connection.bytes)
		if request == null:
			continue
		connections.erase(connection)
		request.peer = peer
		# No web page may play the game, not even through a name that resolves to loopback.
		if request.headers.has("origin") or loopback.search(request.headers.get("host", "")) == null:
			reply(request, 403, {"error": "Not for web pages"})
		elif request.route.begins_with("POST") and typeof(request.body) != TYPE_DICTIONARY:
			reply(request, 400, {"error": "The body must be a JSON object"})
		else:
			requests.append(request)
	return requests


# Null until all of it is there.
func request_in(bytes):
	var text = bytes.get_string_from_ascii()
	var head_length = text.find("\r\n\r\n")
	if head_length < 0:
		return null
	var lines = text.left(head_length).split("\r\n")
	var headers = {}
	for index in range(1, lines.size()):
		var colon = lines[index].find(":")
		headers[lines[index].left(colon).to_lower()] = lines[index].right(colon + 1).strip_edges()
	var start = head_length + 4
	var length = int(headers.get("content-length", "0"))
	if bytes.size() < start + length:
		return null
	var body = JSON.parse(bytes.subarray(start, start + length - 1).get_string_from_utf8()).result if length > 0 else null
	return {"route": lines[0].left(lines[0].rfind(" ")), "headers": headers, "body": body}


func reply(request, status, body):
	send(request, status, "application/json", to_json(body).to_utf8())


func send(request, status, type, bytes):
	var head = "HTTP/1.1 %d \r\nContent-Type: %s\r\nContent-Length: %d\r\nConnection: close\r\n\r\n"
	request.peer.put_data((head % [status, type, bytes.size()]).to_utf8() + bytes)
	request.peer.disconnect_from_host()
